"""Beyond single phrases: answers, interviews, the transcript and the sheet to take home."""
