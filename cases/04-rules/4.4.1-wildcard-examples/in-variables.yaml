section: 4.4.1
rule: A variable holds a wildcard as text, which is expanded where a rule uses it.
cases:
  - name: value-is-the-pattern
    cites: [4.4/15, 4.4.1/7, 4.4.1/8, 4.4.2/3, 6.5/6]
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
    cites: [4.4.1/4, 4.4.1/6, 4.4.1/9, 10.5.3/20, 4.2/15, 4.4/4]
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
    cites: [4.4.1/9, 4.4.3/1, 10.5.3/12, 4.10/4, 4.2/15]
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
