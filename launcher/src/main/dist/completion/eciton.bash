# Completes Eciton's flags and targets in bash. Source this file from ~/.bashrc.

_eciton() {
  local program=${COMP_WORDS[0]/#\~/$HOME} current previous name argument word i
  local -a words candidates=() build_file=()
  COMPREPLY=()

  # Bash splits words at colons too, which target names often hold.
  read -ra words <<<"${COMP_LINE:0:COMP_POINT}"
  [[ ${COMP_LINE:COMP_POINT-1:1} == ' ' ]] && words+=('')
  current=${words[${#words[@]} - 1]}
  previous=${words[${#words[@]} - 2]}

  if [[ $current == -* || $previous == -* ]]; then
    while IFS='|' read -r name argument _; do
      if [[ $name == "$previous" && -n $argument ]]; then
        case $argument in
          file | path) compopt -o default 2>/dev/null ;;
        esac
        return
      fi
      [[ $current == -* ]] && candidates+=("$name")
    done < <("$program" --complete flags 2>/dev/null)
  fi

  if [[ $current != -* ]]; then
    for ((i = 1; i < ${#words[@]} - 2; i++)); do
      case ${words[i]} in
        -f | -file | -buildfile | -s | -find) build_file=("${words[i]}" "${words[i + 1]/#\~/$HOME}") ;;
      esac
    done
    while IFS= read -r word; do
      candidates+=("$word")
    done < <("$program" "${build_file[@]}" --complete targets 2>/dev/null)
  fi

  local before_colon=
  [[ $current == *:* && $COMP_WORDBREAKS == *:* ]] && before_colon=${current%:*}:
  for word in "${candidates[@]}"; do
    if [[ $word == "$current"* ]]; then
      printf -v word %q "${word#"$before_colon"}"
      COMPREPLY+=("$word")
    fi
  done
}

complete -F _eciton eciton
