"""Where the bundle starts."""

import multiprocessing
import sys

from tolka.app.cli.main import main

if __name__ == "__main__":
    multiprocessing.freeze_support()
    sys.exit(main())
