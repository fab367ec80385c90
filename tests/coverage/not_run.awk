# Reads the listing of `llvm-cov show --show-branches=count`, and names what never ran. A refusal of
# bad input is counted apart: an audit has none to give, and the tests cover those.

/^\/.*:$/ { file = substr($0, length(root) + 1) }

/^ *[0-9]+\|/ {
  split($0, cell, "|")
  line = cell[1] + 0
  text = substr($0, length(cell[1] cell[2]) + 3)
  if (text ~ /throw /) { throws[file line] = 1; in_throw = 1 }
  # Callers outside the folder have copies of its inline functions, which count nothing.
  if (file ~ /\.cpp:$/ && cell[2] ~ /^ *0$/ && !in_throw && text !~ /^ *}$/) { print file line ": never runs:" text; missed++ }
  if (text ~ /;$/) in_throw = 0
}

# Each instance of a template has an entry of its own. One that takes the branch is enough.
/Branch \(.*True:/ {
  split($0, word, /[():, \]]+/)
  for (i = 1; word[i] != "Branch"; i++) continue
  place = file word[i + 1] ":" word[i + 2]
  file_of[place] = file
  line_of[place] = word[i + 1]
  taken[place, "true"] += word[i + 4] != "0"
  taken[place, "false"] += word[i + 6] != "0"
}

END {
  for (key in taken) {
    split(key, part, SUBSEP)
    at = part[1]
    if (taken[key]) {
      ran++
    } else if (((file_of[at] line_of[at]) in throws) || ((file_of[at] (line_of[at] + 1)) in throws)) {
      refusals++
    } else {
      print at ": never " part[2]
      missed++
      untaken++
    }
  }
  printf "src/algorithms: the audit takes %d of %d branches, and %d more only refuse bad input\n",
    ran, ran + untaken, refusals
  exit missed > 0 || ran == 0
}
