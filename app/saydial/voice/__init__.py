"""The one conversation between the user and Saydial. See docs/internals/session.md."""
