"""Kills, full disks and changed bytes, tried on a made-up data folder. Linux only."""
