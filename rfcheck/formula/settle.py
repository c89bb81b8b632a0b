"""A formula without the parts that known inputs rule out."""

import ast
from collections.abc import Sequence

from rfcheck.errors import InputError
from rfcheck.model.pack import Formula, Inputs, OutOfTable, Pack


def settled(pack: Pack, formula: Formula, cases: Sequence[Inputs]) -> ast.expr:
    """The simplified formula. It has the same value in each case, whatever the inputs that are left open."""
    tree: ast.expr = _Settler(pack, cases).visit(ast.parse(formula.text, mode="eval").body)
    return tree


def names_in(tree: ast.expr) -> list[str]:
    """The names in a formula, in reading order. The names of functions are included."""
    names = (node for node in ast.walk(tree) if isinstance(node, ast.Name))
    return list(dict.fromkeys(node.id for node in sorted(names, key=lambda n: getattr(n, "col_offset", 0))))


class _Settler(ast.NodeTransformer):
    def __init__(self, pack: Pack, cases: Sequence[Inputs]) -> None:
        self._pack, self._cases = pack, cases

    def _truth(self, condition: ast.expr) -> bool | None:
        try:
            test = self._pack.compile(ast.unparse(condition))
            truths = {bool(test(case)) for case in self._cases}
        except (KeyError, OutOfTable, InputError):
            return None
        return truths.pop() if len(truths) == 1 else None

    def visit_IfExp(self, node: ast.IfExp) -> ast.AST:
        truth = self._truth(node.test)
        if truth is None:
            return self.generic_visit(node)
        branch: ast.AST = self.visit(node.body if truth else node.orelse)
        return branch

    def visit_BoolOp(self, node: ast.BoolOp) -> ast.AST:
        idle = isinstance(node.op, ast.And)
        node.values = [one for one in node.values if self._truth(one) is not idle] or node.values
        self.generic_visit(node)
        return node.values[0] if len(node.values) == 1 else node

    def visit_BinOp(self, node: ast.BinOp) -> ast.AST:
        self.generic_visit(node)
        match node:
            case ast.BinOp(left, ast.Mult(), ast.Constant(value=1)):
                return left
        return node
