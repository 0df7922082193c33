section: 9.8
rule: Why debugging names the prerequisites that make a target stale.
since: 4.4
cases:
  - name: names-the-newer-prerequisite
    basis: observed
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
    basis: observed
    makefile: |
      out: stale fresh ; @echo built
    files: {stale: {age: 90}, fresh: {age: 10}, out: {age: 50}}
    args: [--debug=why]
    expect:
      stdout: |
        Makefile:1: update target 'out' due to: fresh
        built
  - name: comma-list
    since: 4.4.1
    basis: observed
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
    since: 4.4.1
    basis: observed
    makefile: |
      out: stale fresh ; @echo built
    files: {stale: {age: 90}, fresh: {age: 10}}
    args: ["--debug=w p"]
    expect:
      stdout: |
        Makefile:1: update target 'out' due to: target does not exist
        echo built
        built
