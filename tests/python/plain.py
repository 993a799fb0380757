"""The cost as one would write it in Python: the tests' judge, and the benchmark's baseline."""


def plain_cost(p, a, b, due_date, sequence, start):
    cost, end = 0, start
    for job in sequence:
        end += p[job]
        cost += a[job] * (due_date - end) if end < due_date else b[job] * (end - due_date)
    return cost
