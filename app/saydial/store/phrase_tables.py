"""The opened phrase sets, and what the user has marked in them.

A set's folder is the original, and its rows are made anew whenever it changes. Marks have no
foreign key, so that they outlive that, and a set that is away for a while.
"""

from sqlalchemy import Column, ForeignKey, Integer, Table, Text

from saydial.store.schema import metadata

phrase_sets = Table(
    "phrase_sets",
    metadata,
    Column("id", Text, primary_key=True),
    Column("fingerprint", Text, nullable=False),
)

phrases = Table(
    "phrases",
    metadata,
    Column("set_id", Text, ForeignKey("phrase_sets.id", ondelete="CASCADE"), primary_key=True),
    Column("id", Text, primary_key=True),
    Column("language", Text, primary_key=True),
    Column("position", Integer, nullable=False),
    # Both without case, accents or punctuation. `keywords` adds variants, reading and slot values.
    Column("text", Text, nullable=False),
    Column("keywords", Text, nullable=False),
)

favourite_phrases = Table(
    "favourite_phrases",
    metadata,
    Column("set_id", Text, primary_key=True),
    Column("phrase_id", Text, primary_key=True),
)

# For bundled sets, whose manifests cannot be written to.
reviewed_phrases = Table(
    "reviewed_phrases",
    metadata,
    Column("set_id", Text, primary_key=True),
    Column("phrase_id", Text, primary_key=True),
    Column("language", Text, primary_key=True),
    # Of the phrase as it was reviewed: an upgrade that rewords it voids the mark.
    Column("fingerprint", Text, nullable=False),
)

# Dictated words that a person confirmed to mean a phrase, without the values of its slots.
own_wordings = Table(
    "own_wordings",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("person", Text, nullable=False),
    Column("language", Text, nullable=False),
    Column("text", Text, nullable=False),
    Column("set_id", Text, nullable=False),
    Column("phrase_id", Text, nullable=False),
)

# A row for each time that dictated words found no phrase, if the user has asked for the list.
missed_wordings = Table(
    "missed_wordings",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("language", Text, nullable=False),
    Column("text", Text, nullable=False),
)
