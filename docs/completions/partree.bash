# bash completion for partree
# shellcheck shell=bash

_partree() {
    local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]}
    local commands='snapshot trace list count stats ratios bench lesson worksheet practice mark'
    local position='--algorithm --tree --step --at --versus --conversion --node --why --frame --fork --sum --code'
    local command='' choices='' each

    # bash splits --tree=ordered into three words.
    if [[ $word == = ]]; then
        word=''
    elif [[ $before == = ]]; then
        before=${COMP_WORDS[COMP_CWORD - 2]}
    fi
    for each in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
        [[ -z $command && " $commands " == *" $each "* ]] && command=$each
    done

    COMPREPLY=()
    case $command:$before:$word in
    list:-a:* | list:--algorithm:*) choices='4 5 6' ;;
    *:-a:* | *:--algorithm:* | *:--versus:*) choices='1 2 3 4 5 6' ;;
    *:--tree:*) choices='binary ordered' ;;
    *:--why:*) choices='nodes order pushes formula cost leaves average' ;;
    *:--step:* | *:--frame:*) choices='last' ;;
    *:--each:*) choices='step move sum' ;;
    *:--task:*) choices='walk build array' ;;
    *:--conversion:*) choices='1 2 3 4 5' ;;
    trace:--format:*) choices='table csv jsonl' ;;
    *:--format:*) choices='ascii unicode svg dot tikz html' ;;
    *:*:-*)
        case $command in
        '') choices="$position --quiz --text --focus --no-stack --unfolded --ratio --seed --ascii --web" ;;
        snapshot) choices="$position --format --width --outline --bare --each --output --ratio --count" ;;
        trace) choices='--algorithm --format --each --from --count' ;;
        list) choices='--algorithm --min-part --ratio --from --count --shard' ;;
        count) choices='--min-part --ratio --explain' ;;
        ratios) choices='--plot --ascii' ;;
        lesson) choices='--handout --source --slide --ascii --web' ;;
        worksheet) choices='--algorithm --output --seed --copies --answers' ;;
        practice) choices='--algorithm --tree --output --task --student --title --seed --ascii --web' ;;
        mark) choices='--output --explain' ;;
        esac
        choices+=' --help --version'
        ;;
    *:--slide:* | *:--at:* | *:--node:* | *:--fork:* | *:--sum:* | *:--ratio:* | *:--seed:*) ;;
    lesson:* | mark:* | *:-o:* | *:--output:* | *:--web:* | *:*\>:*) compopt -o default 2>/dev/null ;;
    :*) choices=$commands ;;
    esac
    for each in $choices; do
        [[ $each == "$word"* ]] && COMPREPLY+=("$each")
    done
    return 0
}

complete -F _partree partree
