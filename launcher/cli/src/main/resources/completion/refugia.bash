# Tab completion of refugia for bash. In ~/.bashrc: eval "$(refugia completion bash)"
_refugia() {
    # Bash splits COMP_WORDS at = and :, so read the line anew. The x keeps an empty last word.
    local words plugins=() index word about
    read -a words <<<"${COMP_LINE:0:COMP_POINT}x"
    words=("${words[@]//[\"\']/}")
    local last=$((${#words[@]} - 1))
    words[last]=${words[last]%x}
    for ((index = 1; index < last; index++)); do
        words[index]=${words[index]/#\~\//$HOME/}
        [[ ${words[index - 1]} == --plugins ]] && plugins+=(--plugins "${words[index]}")
    done

    # Bash replaces only what follows the last = or :.
    local kept=${words[last]%"${words[last]##*[=:]}"}
    COMPREPLY=()
    while IFS=$'\t' read -r word about; do
        word=${word#"$kept"}
        [[ $word == *[!-[:alnum:]_./=:,~+]* ]] && printf -v word %q "$word"
        [[ $word && $word != *[=/] ]] && word+=' '
        COMPREPLY+=("$word")
    done < <("${words[0]/#\~\//$HOME/}" completion bash "${plugins[@]}" -- "${words[@]:1}" 2>/dev/null)
}
complete -o nospace -F _refugia refugia
