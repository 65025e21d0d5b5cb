"""Changing a phrase set, by hand or from a spreadsheet, and checking it."""
