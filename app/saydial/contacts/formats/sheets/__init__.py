"""Contacts in rows and columns: what each column holds, and the cards that the rows make."""
