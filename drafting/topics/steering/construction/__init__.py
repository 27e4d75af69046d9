"""The vehicle in plan and its gear, turning left. The front axle lies along x, with the inner pivot A on the left."""
