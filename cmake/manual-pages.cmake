# Writes mbt.1, mbt-COMMAND.1 and mbt-certcheck.1 from what --help prints, so that they cannot
# differ from it. Run at installation: cmake -DPROGRAMS=FOLDER -DPAGES=FOLDER -DVERSION=V -P FILE.
# help2man would need Perl on every machine that installs, and expects GNU's layout of help.

function(help_of result program)
  execute_process(COMMAND ${PROGRAMS}/${program} ${ARGN} --help
    OUTPUT_VARIABLE help COMMAND_ERROR_IS_FATAL ANY)
  set(${result} "${help}" PARENT_SCOPE)
endfunction()

# The first line of the help names the page, and each heading of the help starts a section.
function(write_page name help related)
  string(STRIP "${help}" help)
  string(REPLACE "\\" "\\e" help "${help}")
  string(REPLACE "-" "\\-" help "${help}")
  string(REGEX REPLACE " +\n" "\n" help "${help}")
  string(REGEX REPLACE "\n([.'])" "\n\\\\&\\1" help "${help}")
  string(REGEX MATCH "^[^\n]*" summary "${help}")
  string(REGEX REPLACE "\n+(Usage|Examples?|Exit codes?): " "\n\\1:\n" help "${help}")
  string(REGEX MATCHALL "\n[A-Z][A-Za-z ]*:\n" headings "${help}")
  foreach(heading IN LISTS headings)
    string(REGEX REPLACE "[\n:]" "" title "${heading}")
    string(TOUPPER "${title}" title)
    string(REPLACE "USAGE" "SYNOPSIS" title "${title}")
    string(REPLACE "${heading}" "\n.SH ${title}\n.nf\n" help "${help}")
  endforeach()
  string(REGEX REPLACE "\n+\\.SH" "\n.SH" help "${help}")
  string(TOUPPER ${name} title)
  file(WRITE ${PAGES}/${name}.1 ".TH ${title} 1 \"\" \"mbt ${VERSION}\"\n"
    ".SH NAME\n${name} \\- ${summary}\n.SH DESCRIPTION\n${help}\n"
    ".SH SEE ALSO\n.fi\n.ad l\n.nh\n${related}, and the manual in share/doc/mbt.\n")
endfunction()

file(REMOVE_RECURSE ${PAGES})
help_of(overview mbt)
string(REGEX MATCHALL "\n  [a-z]+  " commands "${overview}")
list(TRANSFORM commands STRIP)
set(related "")
foreach(command IN LISTS commands)
  help_of(help mbt ${command})
  write_page(mbt-${command} "${help}" "mbt(1)")
  string(APPEND related "mbt\\-${command}(1), ")
endforeach()
write_page(mbt "${overview}" "${related}mbt\\-certcheck(1)")
help_of(help mbt-certcheck)
write_page(mbt-certcheck "${help}" "mbt(1)")
