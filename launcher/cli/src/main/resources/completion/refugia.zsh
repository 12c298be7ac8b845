# Tab completion of refugia for zsh. In ~/.zshrc, after compinit: eval "$(refugia completion zsh)"
_refugia() {
    local -a before plugins whole begun
    local index line word about
    before=("${(@Q)words[1,CURRENT-1]}")
    before=("${(@)before/#\~\//$HOME/}")
    for ((index = 2; index < $#before; index++)); do
        [[ $before[index] == --plugins ]] && plugins+=(--plugins "$before[index+1]")
    done
    for line in ${(f)"$("$before[1]" completion zsh "$plugins[@]" -- "${(@)before[2,-1]}" "${(Q)PREFIX}" 2>/dev/null)"}; do
        word=${${line%%$'\t'*}//:/\\:}
        about=${line#*$'\t'}
        if [[ $word == *[=/] ]]; then
            begun+=("$word${about:+:$about}")
        else
            whole+=("$word${about:+:$about}")
        fi
    done
    _describe refugia whole -- begun -S ''
}
compdef _refugia refugia
