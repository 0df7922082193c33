"""What each release of GNU make was measured to do on the shipped cases (docs/releases.md)."""
