# Tab completion of refugia for fish. In config.fish: refugia completion fish | source
function __refugia_complete
    set -l before (commandline -opc)
    set -l partial (commandline -ct)
    set -l plugins
    for index in (seq (count $before))
        if test "$before[$index]" = --plugins -a $index -lt (count $before)
            set -a plugins --plugins $before[(math $index + 1)]
        end
    end
    set -l program $before[1]
    set -e before[1]
    $program completion fish $plugins -- $before "$partial" 2>/dev/null
end
complete -c refugia -f -a '(__refugia_complete)'
