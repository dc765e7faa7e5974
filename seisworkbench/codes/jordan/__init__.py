"""The Jordanian Code for Earthquake-Resistant Buildings."""
