"""What the window shows of the calls that are up."""
