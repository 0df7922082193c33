section: 4.8
rule: A file that its recipe touches records when the recipe last ran.
cases:
  - name: only-changed-files-next-time
    cites: [4.8/6, 4.8/8, 4.8/9, 10.5.3/21, 10.5.3/20, 4.3/9]
    makefile: |
      sent: a b
      	@echo 'send $?'
      	@touch sent
    files:
      a: {age: 10}
      b: {age: 10}
    steps:
      - expect:
          stdout: |
            send a b
        writes: [sent]
      - expect:
          stdout: |
            make: 'sent' is up to date.
      - files:
          b: ""
        expect:
          stdout: |
            send b
        writes: [sent]

  - name: failed-recipe-records-nothing
    cites: [4.8/3, 4.8/4, 4.8/6, 5.5/3, 5.5/17, 5.2/1, 5.5/2]
    makefile: |
      sent: a
      	test -s a
      	touch sent
    files:
      sent: {age: 20}
      a: {age: 10}
    steps:
      - expect:
          stdout: |
            test -s a
          stderr: |
            make: *** [Makefile:2: sent] Error 1
          status: 2
      - files:
          a: |
            text
        expect:
          stdout: |
            test -s a
            touch sent
        writes: [sent]
