"""Authlib as a client, and as a resource server by RFC 9068 and by introspection."""

import os

import requests
from authlib.integrations.flask_client import OAuth
from authlib.integrations.flask_oauth2 import ResourceProtector, current_token
from authlib.oauth2.rfc7662 import IntrospectTokenValidator
from authlib.oauth2.rfc9068 import JWTBearerTokenValidator
from flask import Flask, request, url_for

ISSUER, RESOURCE = os.environ["ISSUER"], os.environ["RESOURCE"]
CREDENTIALS = os.environ["CLIENT_ID"], os.environ["CLIENT_SECRET"]

app = Flask(__name__)
app.secret_key = os.urandom(32)
anteroom = OAuth(app).register(
    "anteroom",
    client_id=CREDENTIALS[0],
    client_secret=CREDENTIALS[1],
    server_metadata_url=f"{ISSUER}/.well-known/openid-configuration",
    client_kwargs={"code_challenge_method": "S256"},
)


class BySignature(JWTBearerTokenValidator):
    def get_jwks(self):
        return anteroom.fetch_jwk_set()


class ByIntrospection(IntrospectTokenValidator):
    def introspect_token(self, token_string):
        endpoint = anteroom.load_server_metadata()["introspection_endpoint"]
        return requests.post(endpoint, {"token": token_string}, auth=CREDENTIALS, timeout=30).json()


by_signature, by_introspection = ResourceProtector(), ResourceProtector()
by_signature.register_token_validator(BySignature(issuer=ISSUER, resource_server=RESOURCE))
by_introspection.register_token_validator(ByIntrospection())


@app.get("/")
def home():
    return "The app"


@app.get("/login")
def login():
    return anteroom.authorize_redirect(url_for("callback", _external=True), **request.args)


@app.get("/callback")
def callback():
    return anteroom.authorize_access_token()


@app.post("/refresh")
def refresh():
    return anteroom.fetch_access_token(grant_type="refresh_token", **request.form)


@app.get("/by-signature")
@by_signature("ledger:read")
def read_by_signature():
    return {"sub": current_token["sub"]}


@app.get("/by-introspection")
@by_introspection("ledger:read")
def read_by_introspection():
    return {"sub": current_token["sub"]}
