section: 4.6
rule: A file that depends on a phony target is remade every time.
cases:
  - name: with-a-recipe
    cites: [4.6/25, 4.9/3, 4.3/4]
    makefile: |
      .PHONY: check
      out: check ; @echo out
      check: ; @echo check
    files:
      out: {age: 10}
      check: {age: 20}
    expect:
      stdout: |
        check
        out

  - name: with-no-rule-at-all
    since: 3.82
    basis: observed
    makefile: |
      .PHONY: always
      out: old always ; @echo '[$?]'
    files:
      out: {age: 10}
      old: {age: 20}
      always: {age: 20}
    expect:
      stdout: |
        [always]

  - name: as-a-subroutine
    cites: [4.6/26, 4.6/30, 4.6/36, 4.6/37, 10.5.3/12, 4.10/4, 4.9/3, 4.3/2]
    makefile: |
      .PHONY: purge logs temps unused
      purge: logs temps ; @echo purge
      logs temps unused: ; @echo $@
    files:
      purge: ""
      logs: ""
      temps: ""
    expect:
      stdout: |
        logs
        temps
        purge
      any_order: true
