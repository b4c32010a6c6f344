//! Who made a new passkey, by the AAGUID in the browser's answer.
//!
//! Nothing vouches for an AAGUID here, so it may give a name and must decide nothing.

use serde_cbor_2::Value;
use webauthn_rs::prelude::RegisterPublicKeyCredential;

/// After the hash of the relying party's id, the flags and the counter (WebAuthn §6.1).
const AAGUID_AT: usize = 37;

/// From the list at github.com/passkeydeveloper/passkey-authenticator-aaguids, and the FIDO
/// Alliance's metadata for security keys.
const MAKERS: &[(u128, &str)] = &[
    (0xea9b8d66_4d01_1d21_3ce4_b6b48cb575d4, "Google Password Manager"),
    (0xfbfc3007_154e_4ecc_8c0b_6e020557d7bd, "Apple Passwords"),
    (0xdd4ec289_e01d_41c9_bb89_70fa845d4bf2, "iCloud Keychain"),
    (0xadce0002_35bc_c60a_648b_0b25f1f05503, "Chrome (Mac)"),
    (0x771b48fd_d3d4_4f74_9232_fc157ab0507a, "Edge (Mac)"),
    (0x08987058_cadc_4b81_b6e1_30de50dcbe96, "Windows Hello"),
    (0x9ddd1817_af5a_4672_a2b9_3e3dd95000a9, "Windows Hello"),
    (0x6028b017_b1d4_4c02_b4b3_afcdafc96bb2, "Windows Hello"),
    (0xd3452668_01fd_4c12_926c_83a4204853aa, "Microsoft Password Manager"),
    (0xde1e552d_db1d_4423_a619_566b625cdc84, "Microsoft Authenticator"),
    (0x90a3ccdf_635c_4729_a248_9b709135078f, "Microsoft Authenticator"),
    (0x53414d53_554e_4700_0000_000000000000, "Samsung Pass"),
    (0xbada5566_a7aa_401f_bd96_45619a55120d, "1Password"),
    (0xd548826e_79b4_db40_a3d8_11116f7e8349, "Bitwarden"),
    (0x531126d6_e717_415c_9320_3d9aa6981239, "Dashlane"),
    (0xb84e4048_15dc_4dd0_8640_f4f60813c8af, "NordPass"),
    (0x0ea242b4_43c4_4a1b_8b17_dd6d0b6baec6, "Keeper"),
    (0x50726f74_6f6e_5061_7373_50726f746f6e, "Proton Pass"),
    (0xfdb141b2_5d84_443e_8a35_4698c205a502, "KeePassXC"),
    (0xcb69481e_8ff7_4039_93ec_0a2729a154a8, "YubiKey 5"),
    (0xfa2b99dc_9e39_4257_8f92_4a30d23c4118, "YubiKey 5"),
    (0x2fc0579f_8113_47ea_b116_bb5a8db9202a, "YubiKey 5"),
    (0x42b4fb4a_2866_43b2_9bf7_6c6669c2e5d3, "Titan Security Key"),
];

pub fn of(answer: &str) -> Option<&'static str> {
    let answer: RegisterPublicKeyCredential = serde_json::from_str(answer).ok()?;
    let Value::Map(parts) = serde_cbor_2::from_slice(&answer.response.attestation_object).ok()?
    else {
        return None;
    };
    let Value::Bytes(data) = parts.get(&Value::Text("authData".to_owned()))? else { return None };
    let aaguid = u128::from_be_bytes(*data.get(AAGUID_AT..)?.first_chunk()?);
    MAKERS.iter().find(|(known, _)| *known == aaguid).map(|(_, name)| *name)
}
