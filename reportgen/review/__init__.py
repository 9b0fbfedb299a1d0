"""What a certification body would ask about."""
