"""The inspector. `suites`, `overlay` and `course` import no Qt, so that commands can use them."""
