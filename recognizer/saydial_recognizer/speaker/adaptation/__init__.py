"""Learning a speaker from what they say. docs/user/learning.md has the method."""

from saydial_recognizer.speaker.adaptation.lesson import Lesson, learn
from saydial_recognizer.speaker.adaptation.memory import Memory, MemoryRescorer
from saydial_recognizer.speaker.adaptation.profile import NewerProfileError, Profile, ProfileError

__all__ = [
    "Lesson",
    "Memory",
    "MemoryRescorer",
    "NewerProfileError",
    "Profile",
    "ProfileError",
    "learn",
]
