//! A passkey and an authenticator app in software, written from the specs and not from the
//! libraries that the server uses.

use aws_lc_rs::{
    hmac,
    rand::SystemRandom,
    signature::{ECDSA_P256_SHA256_ASN1_SIGNING, EcdsaKeyPair, KeyPair},
};
use ciborium::{Value as Cbor, cbor};

use super::*;

pub const PRESENT: u8 = 0x01;
pub const VERIFIED: u8 = 0x04;
pub const BACKUP_ELIGIBLE: u8 = 0x08;
pub const BACKED_UP: u8 = 0x10;
const HAS_CREDENTIAL: u8 = 0x40;

pub struct Passkey {
    key: EcdsaKeyPair,
    pub id: Vec<u8>,
    pub user_handle: String,
    pub aaguid: u128,
    pub flags: u8,
    pub counter: u32,
    pub origin: String,
}

fn encoded(value: &Cbor) -> Vec<u8> {
    let mut bytes = Vec::new();
    ciborium::into_writer(value, &mut bytes).unwrap();
    bytes
}

impl Passkey {
    pub fn new() -> Self {
        Self {
            key: EcdsaKeyPair::generate(&ECDSA_P256_SHA256_ASN1_SIGNING).unwrap(),
            id: random_name().into_bytes(),
            user_handle: String::new(),
            aaguid: 0,
            flags: PRESENT | VERIFIED,
            counter: 0,
            origin: ISSUER.to_owned(),
        }
    }

    pub fn to_json(&self) -> Value {
        let key = base64url(self.key.to_pkcs8v1().unwrap());
        json!({ "key": key, "id": base64url(&self.id), "user_handle": self.user_handle })
    }

    pub fn from_json(saved: &Value) -> Self {
        let text = |name: &str| saved[name].as_str().unwrap();
        let key =
            EcdsaKeyPair::from_pkcs8(&ECDSA_P256_SHA256_ASN1_SIGNING, &from_base64url(text("key")))
                .unwrap();
        Self {
            key,
            id: from_base64url(text("id")),
            user_handle: text("user_handle").to_owned(),
            ..Self::new()
        }
    }

    pub fn copy(&self) -> Self {
        Self::from_json(&self.to_json())
    }

    /// A passkey added on the account page.
    pub async fn added_in(world: &World, browser: &Browser) -> Self {
        world.prove(browser).await;
        let mut passkey = Self::new();
        passkey
            .create(browser, &browser.open("/account/security").await)
            .await
            .shows(200, "Passkey added");
        passkey
    }

    fn data(&self, relying_party: &Value, extra_flags: u8) -> Vec<u8> {
        [
            &sha256(relying_party.as_str().unwrap())[..],
            &[self.flags | extra_flags],
            &self.counter.to_be_bytes(),
        ]
        .concat()
    }

    fn client_data(&self, kind: &str, options: &Value) -> String {
        json!({ "type": kind, "challenge": options["challenge"], "origin": self.origin })
            .to_string()
    }

    fn credential(&self, response: Value) -> String {
        let id = base64url(&self.id);
        json!({ "id": id, "rawId": id, "type": "public-key", "response": response, "extensions": {} }).to_string()
    }

    pub fn attest(&mut self, options: &Value) -> String {
        self.user_handle = options["user"]["id"].as_str().unwrap().to_owned();
        let (x, y) = self.key.public_key().as_ref()[1..].split_at(32);
        let key = cbor!({ 1 => 2, 3 => -7, -1 => 1, -2 => Cbor::Bytes(x.into()), -3 => Cbor::Bytes(y.into()) }).unwrap();
        let id_length = u16::try_from(self.id.len()).unwrap().to_be_bytes();
        let data = [
            &self.data(&options["rp"]["id"], HAS_CREDENTIAL)[..],
            &self.aaguid.to_be_bytes(),
            &id_length,
            &self.id,
            &encoded(&key),
        ];
        let object =
            cbor!({ "fmt" => "none", "attStmt" => {}, "authData" => Cbor::Bytes(data.concat()) })
                .unwrap();
        self.credential(json!({
            "attestationObject": base64url(encoded(&object)),
            "clientDataJSON": base64url(self.client_data("webauthn.create", options)),
        }))
    }

    pub fn assert(&self, options: &Value) -> String {
        let (data, client_data) =
            (self.data(&options["rpId"], 0), self.client_data("webauthn.get", options));
        let signature = self
            .key
            .sign(&SystemRandom::new(), &[data.clone(), sha256(&client_data)].concat())
            .unwrap();
        self.credential(json!({
            "authenticatorData": base64url(data),
            "clientDataJSON": base64url(client_data),
            "signature": base64url(signature),
            "userHandle": self.user_handle,
        }))
    }

    pub async fn create(&mut self, browser: &Browser, page: &Reply) -> Reply {
        let ceremony = browser.post("/account/passkeys/options", &[]).await.ok();
        let answer = [
            ("challenge", ceremony["challenge"].as_str().unwrap()),
            ("credential", &self.attest(&ceremony["options"])),
        ];
        let button = if page.text().contains("Create a passkey") {
            "Create a passkey"
        } else {
            "Add a passkey"
        };
        browser.submit(page, button, &answer).await
    }

    pub async fn sign_in(&self, browser: &Browser, page: &Reply) -> Reply {
        let ceremony = browser.post("/login/passkey/options", &[]).await.ok();
        let answer = [
            ("challenge", ceremony["challenge"].as_str().unwrap()),
            ("credential", &self.assert(&ceremony["options"])),
        ];
        browser.submit(page, "Use a passkey", &answer).await
    }
}

pub struct Totp {
    pub key: String,
    pub recovery_codes: Vec<String>,
}

impl Totp {
    pub fn shown_on(page: &Reply) -> Self {
        Self { key: page.texts("#totp-key").concat().replace(' ', ""), recovery_codes: Vec::new() }
    }

    /// Turned on from the account page. The step of the present moment is then spent.
    pub async fn added_in(world: &World, browser: &Browser) -> Self {
        world.prove(browser).await;
        let page = browser.open("/account/authenticator").await;
        let totp = Self::shown_on(&page);
        let done = browser.submit(&page, "Turn on", &[("code", &totp.at(world.now()))]).await;
        Self {
            recovery_codes: done.shows(200, "recovery codes").texts("#recovery-codes li"),
            ..totp
        }
    }

    /// RFC 6238 with RFC 4226 §5.3.
    pub fn at(&self, seconds: u64) -> String {
        let value = |letter: char| "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567".find(letter).unwrap();
        let bits: String =
            self.key.chars().map(|letter| format!("{:05b}", value(letter))).collect();
        let seed: Vec<u8> = (0..bits.len() / 8)
            .map(|at| u8::from_str_radix(&bits[at * 8..][..8], 2).unwrap())
            .collect();
        let tag = hmac::sign(
            &hmac::Key::new(hmac::HMAC_SHA1_FOR_LEGACY_USE_ONLY, &seed),
            &(seconds / 30).to_be_bytes(),
        );
        let offset = usize::from(tag.as_ref()[19] & 0xf);
        let number =
            u32::from_be_bytes(tag.as_ref()[offset..][..4].try_into().unwrap()) & 0x7fff_ffff;
        format!("{:06}", number % 1_000_000)
    }

    /// Moves the clock on to an unspent step, and types its code.
    pub async fn enter(&self, world: &World, browser: &Browser, page: &Reply) -> Reply {
        world.wait(30);
        browser
            .submit(
                page.shows(200, "Enter your code"),
                "Continue",
                &[("code", &self.at(world.now()))],
            )
            .await
    }
}
