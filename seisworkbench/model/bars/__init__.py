"""Reinforcement, in the form in which the engineer enters it and the design returns it."""
