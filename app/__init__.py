"""What people and programs touch: the API, the commands and the window."""
