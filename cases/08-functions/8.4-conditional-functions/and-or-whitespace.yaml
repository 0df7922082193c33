section: 8.4
rule: Whitespace in the second and later arguments of `and` and `or` is part of their text.
cases:
  - name: or
    cites: [8.8/26, 8.4/14, 8.4/15, 6.5/12]
    erratum: and-or-strip-arguments
    note: The manual keeps the whitespace in the second and later arguments of a function, and strips only the condition of `if`. GNU make also strips each argument of `and` and `or`, and many makefiles rely on that.
    makefile: |
      all:
      	@echo '[$(or , $(none) , b ,c)]'
    expect:
      stdout: |
        [  ]
    gnu:
      stdout: |
        [b]

  - name: and
    erratum: and-or-strip-arguments
    note: The manual keeps the whitespace in the second and later arguments of a function, and strips only the condition of `if`. GNU make also strips each argument of `and` and `or`, and many makefiles rely on that.
    cites: [8.8/26, 8.4/18, 8.4/19, 8.4/20]
    makefile: |
      all:
      	@echo '[$(and a, b )]'
      	@echo '[$(and a, ,b)]'
    expect:
      stdout: |
        [ b ]
        [b]
    gnu:
      stdout: |
        [b]
        []
