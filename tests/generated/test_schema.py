"""Schemathesis finds no server error, and no response that differs from the document."""

import base64
import hmac
import json
import os
import re
import subprocess
import time
from pathlib import Path

import httpx
import pytest
import schemathesis

HERE = Path(__file__).parent
DOCUMENT = HERE / "../../openapi/admin.json"
EXAMPLES = "30" if os.environ.get("ANTEROOM_TEST_ALL") else "10"
# Not positive_data_acceptance: the schema cannot say which texts are addresses or strong passwords.
CHECKS = [
    "not_a_server_error",
    "status_code_conformance",
    "content_type_conformance",
    "response_headers_conformance",
    "response_schema_conformance",
    "negative_data_rejection",
    "use_after_free",
    "ensure_resource_availability",
    "ignored_auth",
]
# Only a signed-in user makes what these remove, so they have a test of their own.
HOLDINGS = {
    "revokeUserApiKey": ("listUserApiKeys", "key_id"),
    "cancelUserRecoveryRequest": ("listUserRecoveryRequests", "lost"),
    "endUserSession": ("listUserSessions", "session_id"),
    "removeUserFactor": ("listUserFactors", "factor_id"),
}
# And only a signed-in user has what these are about.
NEED_A_FACTOR = {"startUserRecoveryRequest", "getApproval"}
# Only a visitor makes what these answer.
WAITLIST_ANSWERS = ["inviteFromWaitlist", "removeFromWaitlist"]
JOIN_ANSWERS = ["approveJoinRequest", "declineJoinRequest"]
# Chance makes no valid body for these. Making the targets checks their answers.
MADE_FOR_TARGETS = {"createOrganization", "addDomain", "inviteMember", "putMember", "putOrganizationRole"}
PATHS = {
    operation["operationId"]: path
    for path, methods in json.loads(DOCUMENT.read_text())["paths"].items()
    for operation in methods.values()
}


@pytest.fixture
def call(server):
    """Calls an operation, which must succeed and answer as the document says."""
    schema = schemathesis.openapi.from_path(DOCUMENT)

    def call(operation_id, **parts):
        case = schema.find_operation_by_id(operation_id).Case(**parts)
        response = case.call(server.url, headers={"Authorization": f"Bearer {server.admin_key}"})
        case.validate_response(response)
        assert 200 <= response.status_code < 300, response.text
        return response.json() if response.content else None

    return call


def test_fuzzing_finds_nothing(server, call, closed_port, tmp_path):
    successes, closed_url = tmp_path / "successes", f"http://127.0.0.1:{closed_port}/"
    subprocess.run(
        ["schemathesis", "run", DOCUMENT, "--url", server.url, "--checks", ",".join(CHECKS)]
        + ["--header", f"Authorization: Bearer {server.admin_key}"]
        + ["--seed", "1", "--max-examples", EXAMPLES, "--generation-database", "none"]
        + ["--max-redirects", "0", "--suppress-health-check", "too_slow"],
        cwd=tmp_path,
        env={
            **os.environ,
            "SCHEMATHESIS_HOOKS": str(HERE / "fuzz_hooks.py"),
            "FUZZ_TARGETS": json.dumps(make_targets(call, closed_url)),
            "FUZZ_OWN_KEY_ID": server.admin_key_id,
            "FUZZ_CLOSED_URL": closed_url,
            "FUZZ_SUCCESSES": str(successes),
        },
        check=True,
        timeout=900,
    )

    never_succeeded = set(PATHS) - set(successes.read_text().split())
    assert never_succeeded <= {*HOLDINGS, *NEED_A_FACTOR, *WAITLIST_ANSWERS, *JOIN_ANSWERS, *MADE_FOR_TARGETS}
    assert call("listUsers")["items"], "the key still works"


def make_targets(call, closed_url):
    """One for each operation, since some operations destroy theirs."""
    targets = {}
    for operation_id, path in PATHS.items():
        name = operation_id.lower()
        if "/users/{id}" in path and operation_id not in HOLDINGS:
            made = call("createUser", body={"email": f"{name}@example.com"})
        elif "/clients/{id}" in path:
            made = call("createClient", body={"id": name, "machine_scopes": ["read"]})
        elif "/resources/{id}" in path:
            resource = {"url": closed_url + name, "scopes": [{"name": "read"}]}
            made = call("createResource", body=resource)
        elif "/admin-keys/{id}" in path:
            made = call("createAdminKey", body={"name": name})
        elif "/operators/{id}" in path:
            made = call("createUser", body={"email": f"{name}@example.com"})
            call("setOperator", path_parameters={"id": made["id"]}, body={"role": "viewer"})
        elif "/webhooks/{id}" in path:
            made = call("createWebhook", body={"url": closed_url, "events": ["secret.changed"]})
        else:
            if "/organizations/{id}" in path or "/memberships/" in path or "-roles/" in path:
                parts = make_organization(call, name, path)
                targets[operation_id] = {key: parts[key] for key in re.findall(r"{(\w+)}", path)}
            continue
        targets[operation_id] = {"id": made["id"]}
        if "{delivery_id}" in path:
            delivery = call("testWebhook", path_parameters={"id": made["id"]})
            targets[operation_id]["delivery_id"] = delivery["id"]
    return targets


def make_organization(call, name, path):
    """With whatever the path names."""
    owner = call("createUser", body={"email": f"{name}@example.com", "email_verified": True})
    firm = {"id": call("createOrganization", body={"slug": name, "name": name, "owner_id": owner["id"]})["id"]}
    parts = {**firm, "name": name, "domain": f"{name}.test", "access_id": f"client:{name}"}
    if "{user_id}" in path:
        parts["user_id"] = call("createUser", body={"email": f"member@{name}.test"})["id"]
        call("putMember", path_parameters={**firm, "user_id": parts["user_id"]}, body={"roles": ["member"]})
    if "{name}" in path:
        call("putOrganizationRole", path_parameters={"name": name}, body={"permissions": []})
    if "{domain}" in path:
        call("addDomain", path_parameters=firm, body={"domain": parts["domain"], "verified": True})
    if "{invitation_id}" in path:
        parts["invitation_id"] = call("inviteMember", path_parameters=firm, body={"email": f"guest@{name}.test"})["id"]
    if "{access_id}" in path:
        call("createClient", body={"id": name, "machine_scopes": ["read"], "machine_organization": name})
    return parts


@pytest.mark.parametrize("answer", WAITLIST_ANSWERS)
def test_an_answer_to_the_waitlist_matches_the_document(server, call, mail, answer):
    with httpx.Client(base_url=server.url, follow_redirects=True) as browser:
        submit(browser, "/signup", {"email": "grace@example.com"})
        submit(browser, f"/waitlist?token={mail.token_for('/waitlist')}", {})
    [entry] = call("listWaitlist")["items"]
    call(answer, path_parameters={"id": entry["id"]})
    assert call("listWaitlist")["items"] == []


@pytest.mark.parametrize("answer", JOIN_ANSWERS)
def test_an_answer_to_a_request_to_join_matches_the_document(server, call, mail, answer):
    firm = {"id": make_organization(call, "acme", "{domain}")["id"]}
    call("updateDomain", path_parameters={**firm, "domain": "acme.test"}, body={"joining": "ask"})
    login = {"email": "grace@acme.test", "password": "a moth in the relay"}
    call("createUser", body=login)
    with httpx.Client(base_url=server.url, follow_redirects=True) as browser:
        submit(browser, "/login", login)
        submit(browser, "/account/authenticator", {}, "/login/mail-link")
        submit(browser, f"/confirm?token={mail.token_for('/confirm')}", {})
        submit(browser, "/organizations/join?id=acme", {}, "/organizations/join")
    [request] = call("listJoinRequests", path_parameters=firm)["items"]
    call(answer, path_parameters={**firm, "user_id": request["user_id"]})
    assert call("listJoinRequests", path_parameters=firm)["items"] == []


def test_a_users_holdings_match_the_document(server, call, mail):
    login = {"email": "grace@example.com", "password": "a moth in the relay"}
    user = {"id": call("createUser", body=login)["id"]}
    bank = {"id": "bank", "redirect_uris": [f"{server.url}/unused"], "api_scopes": ["read"]}
    call("createClient", body=bank)
    with httpx.Client(base_url=server.url, follow_redirects=True) as browser:
        submit(browser, "/login", login)
        submit(browser, "/account/api-keys", {}, "/login/mail-link")
        submit(browser, f"/confirm?token={mail.token_for('/confirm')}", {})
        submit(browser, "/account/api-keys", {"name": "Script", "scope": "read", "days": "7"})
        submit(browser, "/account/email", {"email": "hopper@example.com"}, "/recover/mailbox")
        submit(browser, f"/recover/confirm?token={mail.token_for('/recover/confirm')}", {})

    for removal, (listing, parameter) in HOLDINGS.items():
        [held] = call(listing, path_parameters=user)["items"]
        call(removal, path_parameters={**user, parameter: held.get("id") or held["lost"]})
        assert call(listing, path_parameters=user)["items"] == []


def test_an_approval_and_a_started_recovery_match_the_document(server, call, mail):
    login = {"email": "grace@example.com", "password": "a moth in the relay"}
    user = call("createUser", body=login)["id"]
    with httpx.Client(base_url=server.url, follow_redirects=True) as browser:
        submit(browser, "/login", login)
        submit(browser, "/account/authenticator", {}, "/login/mail-link")
        submit(browser, f"/confirm?token={mail.token_for('/confirm')}", {})
        page = browser.get("/account/authenticator").text
        key = re.search(r'id="totp-key">([^<]+)', page)[1].replace(" ", "")
        post(browser, page, "/account/authenticator", {"code": code_of(key)})
        approve(browser, call, server, code_of(key, steps_ahead=1))
    [approval] = call("listUserApprovals", path_parameters={"id": user})["items"]
    assert call("getApproval", path_parameters={"id": approval["id"]}) == approval
    lost = {"id": user, "lost": "authenticator"}
    started = call("startUserRecoveryRequest", path_parameters=lost)
    assert call("listUserRecoveryRequests", path_parameters={"id": user})["items"] == [started]


def approve(browser, call, server, code):
    back = f"{server.url}/account"
    shop = call("createClient", body={"id": "shop", "redirect_uris": [back], "require_pkce": False})
    details = [{"type": "approval", "action": "Pay", "fields": [{"label": "Sum", "value": "1"}]}]
    request = {"response_type": "code", "redirect_uri": back}
    request["authorization_details"] = json.dumps(details)
    pushed = browser.post("/oauth/par", data=request, auth=("shop", shop["client_secret"])).json()
    address = f"/oauth/authorize?client_id=shop&request_uri={pushed['request_uri']}"
    submit(browser, address, {"code": code}, "/login/code")


def code_of(key, steps_ahead=0):
    step = int(time.time()) // 30 + steps_ahead
    tag = hmac.digest(base64.b32decode(key), step.to_bytes(8, "big"), "sha1")
    return f"{(int.from_bytes(tag[tag[-1] % 16 :][:4], 'big') & 0x7FFFFFFF) % 10**6:06}"


def submit(browser, path, typed, action=None):
    post(browser, browser.get(path).text, action or path, typed)


def post(browser, page, action, typed):
    hidden = re.findall(r'type="hidden" name="(\w+)" value="([^"]*)"', page)
    origin = {"Origin": str(browser.base_url).rstrip("/")}
    browser.post(action, data={**dict(hidden), **typed}, headers=origin).raise_for_status()
