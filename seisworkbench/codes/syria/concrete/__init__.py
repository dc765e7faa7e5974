"""What all concrete members share: materials, the strength of sections, development and laps."""
