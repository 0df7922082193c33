"""What an upgrade of GNU make changes (docs/releases.md)."""
