"""What leaves the program: JSON, report, drawings and schedules."""
