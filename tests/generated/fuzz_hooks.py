"""Loaded by schemathesis: keeps a run harmless, and sees that it gets through to each operation."""

import json
import os
from typing import Any

import schemathesis
from schemathesis import Case, HookContext, Response

# By operation, the path parameters of something that exists. Chance alone does not always find one.
targets: dict[str, dict[str, str]] = json.loads(os.environ["FUZZ_TARGETS"])


@schemathesis.hook
def before_call(context: HookContext, case: Case, kwargs: dict[str, Any]) -> None:
    if operation_id(case) in targets and case.meta.generation.mode.is_positive:
        case.path_parameters.update(targets[operation_id(case)])
    # The key list shows the run its own key. Without that key, all the rest would be 401s.
    if os.environ["FUZZ_OWN_KEY_ID"] in str(case.path_parameters.get("id")):
        case.path_parameters["id"] = "another-key"
    # The only addresses in the API that the server ever calls.
    for name in ("backchannel_logout_uri", "jwks_uri", "url"):
        if isinstance(case.body, dict) and isinstance(case.body.get(name), str):
            case.body[name] = os.environ["FUZZ_CLOSED_URL"]


@schemathesis.hook
def after_call(context: HookContext, case: Case, response: Response) -> None:
    if 200 <= response.status_code < 300:
        targets.pop(operation_id(case), None)
        with open(os.environ["FUZZ_SUCCESSES"], "a") as successes:
            print(operation_id(case), file=successes)


def operation_id(case: Case) -> str:
    return case.operation.definition.raw["operationId"]
