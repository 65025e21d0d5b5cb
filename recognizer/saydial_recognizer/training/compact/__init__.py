"""Trains the compact models. docs/internals/compact-model.md describes the stages."""
