"""The page that `hornc serve` shows, and the JSON API behind it."""
