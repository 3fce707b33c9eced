"""From QLFs to ranked sentences."""
