# Lists where two JSON results of "check" differ, as: jq -r -n -f differences.jq FIRST SECOND
# The two systems' mathematical libraries may round the last digits otherwise.
def tolerance: 1e-9;

def agree($a; $b; $scale):
  $a == $b
  or (($a | type) == "number" and ($b | type) == "number" and ($a - $b | fabs) <= tolerance * ([($a | fabs), $scale] | max));

# A quantity that is zero but for rounding is compared against the largest of its combination and unit.
def scale($path):
  if $path[-1] == "value" and $path[2] == "quantities"
  then getpath($path[:-1]).unit as $unit | [getpath($path[:4])[] | select(.unit == $unit) | .value | numbers | fabs] | max // 0
  else 0 end;

[inputs | del(.run.started, .run.library)] as [$first, $second]
| ([$first, $second | paths(type != "object" and type != "array")] | unique)[] as $path
| ($first | getpath($path)) as $a
| ($second | getpath($path)) as $b
| select(agree($a; $b; $first | scale($path)) | not)
| "\($path | map(tostring) | join(".")): \($a) and \($b)"
