//! Decoding time and peak memory as n grows in a fixed field: `cargo bench`.

use std::alloc::{GlobalAlloc, Layout, System};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::{Duration, Instant};
use subspace_explorer::{Code, Damage, Decoder, Error, Parameters};

struct Counting;

static LIVE: AtomicUsize = AtomicUsize::new(0);
static PEAK: AtomicUsize = AtomicUsize::new(0);

// SAFETY: every call goes unchanged to the system's allocator.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        PEAK.fetch_max(LIVE.fetch_add(layout.size(), Relaxed) + layout.size(), Relaxed);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        LIVE.fetch_sub(layout.size(), Relaxed);
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

/// Prints the median of a whole decode at the full radius, the list included, and returns it.
fn measure(name: &str, parameters: Parameters) -> Result<f64, Error> {
    let code = Code::new(parameters)?;
    let damages = (0..).map(|errors| Damage { errors, erasures: 0 });
    let damage = damages.take_while(|&damage| code.guarantees(damage)).last().unwrap_or_default();
    let message = code.random_message(1);
    let received = code.transmit(&message, damage, 1)?;
    let (before, start, mut times) = (LIVE.load(Relaxed), Instant::now(), Vec::new());
    PEAK.store(before, Relaxed);
    while times.len() < 5 || (times.len() < 200 && start.elapsed() < Duration::from_secs(1)) {
        let start = Instant::now();
        let decoding = Decoder::default().decode(&code, &received)?;
        times.push(start.elapsed());
        assert!(decoding.is_solution(&message));
    }
    times.sort();
    let milliseconds = times[times.len() / 2].as_secs_f64() * 1e3;
    let megabytes = (PEAK.load(Relaxed) - before) as f64 / 1e6;
    println!("{name:<44} t = {:<4} {milliseconds:>9.3} ms {megabytes:>6.2} MB", damage.errors);
    Ok(milliseconds)
}

fn main() -> Result<(), Error> {
    let subspace = |n| Parameters::subspace(2, 320, n, n / 8, 2);
    let folded = |n| Parameters::folded(2, 320, n, n / 8, 3, 8);
    for (name, code) in
        [("subspace s=2", subspace as fn(u32) -> Parameters), ("folded s=3 h=8", folded)]
    {
        let times =
            [32, 64, 160, 320].map(|n| measure(&format!("{name} q=2 m=320 n={n} k=n/8"), code(n)));
        let [first, .., last] = times;
        println!("ten times n costs {:.0} times as much\n", last? / first?);
    }
    for q in [2, 3, 4, 7, 9, 251] {
        measure(
            &format!("folded s=3 h=8 q={q} m=n=64 k=8"),
            Parameters::folded(q, 64, 64, 8, 3, 8),
        )?;
    }
    measure("gabidulin q=2 m=n=64 k=8, dense modulus", Parameters::gabidulin(2, 64, 64, 8))?;
    measure("gabidulin q=2 m=n=126 k=8, dense modulus", Parameters::gabidulin(2, 126, 126, 8))?;
    measure(
        "gabidulin q=2 m=127 n=126 k=8, sparse modulus",
        Parameters::gabidulin(2, 127, 126, 8),
    )?;
    Ok(())
}
