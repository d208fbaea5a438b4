waivers:
  - component: hoist-arm
    check: deflection
    reason: The tip sags a little more than the house limit. Nothing on the arm is sensitive to it.
    approved_by: Chief engineer
    expires: 2099-12-31
    max_utilization: 1.10
