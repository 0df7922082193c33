section: 4.4.1
rule: A variable holds a wildcard as text, which is expanded where a rule uses it.
cases:
  - name: value-is-the-pattern
    makefile: |
      lazy = *.t
      eager := *.t
      all: ; @echo '$(lazy) $(eager)'
    files:
      a.t: ""
    expect:
      stdout: |
        *.t *.t

  - name: used-as-a-prerequisite
    makefile: |
      pages = *.t
      sent: $(pages) ; @echo '$?'
    files:
      sent: {age: 20}
      a.t: {age: 10}
      b.t: {age: 30}
      c.t: {age: 10}
    expect:
      stdout: |
        a.t c.t

  - name: used-as-a-target
    makefile: |
      pages = *.t
      all: a.t b.t
      $(pages): in ; @echo '$@'
    files:
      a.t: {age: 20}
      b.t: {age: 20}
      in: ""
    expect:
      stdout: |
        a.t
        b.t
      any_order: true
