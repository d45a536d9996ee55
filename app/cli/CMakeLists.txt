# cannonball-cli
