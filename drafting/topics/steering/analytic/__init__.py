"""The equations of steering. θ is the inner wheel's angle, φ the outer's, and α the arms' when going straight."""
