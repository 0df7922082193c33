section: 9.8
rule: Why debugging names the prerequisites that make a target stale.
since: 4.4
cites: [9.8/30, 4.2/15]
cases:
  - name: names-the-newer-prerequisite
    note: The manual does not fix the wording of this explanation, which is meant for people to read.
    makefile: |
      out: stale fresh ; @echo built
    files: {stale: {age: 90}, fresh: {age: 10}, out: {age: 50}}
    args: [--debug=w]
    expect:
      stdout: |
        {{lines}}
        {{any}}fresh{{any}}
        {{lines}}
        built
        {{lines}}
  - name: wording
    basis: quirk
    note: The manual does not fix the wording of this explanation, which is meant for people to read.
    makefile: |
      out: stale fresh ; @echo built
    files: {stale: {age: 90}, fresh: {age: 10}, out: {age: 50}}
    args: [--debug=why]
    expect:
      stdout: |
        Makefile:1: update target 'out' due to: fresh
        built
  - name: comma-list
    basis: quirk
    note: The manual does not fix the wording of this explanation, which is meant for people to read.
    since: 4.4.1
    makefile: |
      out: stale fresh ; @echo built
    files: {stale: {age: 90}, fresh: {age: 10}}
    args: ["--debug=p,w"]
    expect:
      stdout: |
        Makefile:1: update target 'out' due to: target does not exist
        echo built
        built
  - name: space-list
    basis: quirk
    note: The manual does not fix the wording of this explanation, which is meant for people to read.
    since: 4.4.1
    makefile: |
      out: stale fresh ; @echo built
    files: {stale: {age: 90}, fresh: {age: 10}}
    args: ["--debug=w p"]
    expect:
      stdout: |
        Makefile:1: update target 'out' due to: target does not exist
        echo built
        built
