//! Prints how many Argon2id hashes a second one core makes at Anteroom's default cost, doing
//! nothing else. It has the server's advantages: one piece of memory, on huge pages, and LTO.

use std::{error::Error, hint::black_box, time::Instant};

use argon2::{Algorithm, Argon2, Block, Params, Version};
use memmap2::MmapMut;

const HASHES: u32 = 100;

fn main() -> Result<(), Box<dyn Error>> {
    let params = Params::new(19_456, 2, 1, None)?;
    let mut map = MmapMut::map_anon(20 << 20)?;
    #[cfg(target_os = "linux")]
    let _ = map.advise(memmap2::Advice::HugePage);
    map.fill(0);
    // SAFETY: a block is an array of integers, for which any bytes are valid.
    let memory = &mut unsafe { map.align_to_mut::<Block>() }.1[..params.block_count()];
    let argon2 = Argon2::new(Algorithm::Argon2id, Version::V0x13, params);
    let (mut hash, began) = ([0; 32], Instant::now());
    for _ in 0..HASHES {
        argon2.hash_password_into_with_memory(
            black_box(b"password"),
            &[0; 16],
            &mut hash,
            &mut *memory,
        )?;
        black_box(hash);
    }
    println!("{}", f64::from(HASHES) / began.elapsed().as_secs_f64());
    Ok(())
}
