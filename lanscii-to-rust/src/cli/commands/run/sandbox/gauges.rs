//! What the system tells of this process.

use std::time::Duration;

/// Its resident bytes, less the command's own code where the system tells that apart.
pub fn memory() -> usize {
    #[cfg(target_os = "linux")]
    if let Ok(sizes) = std::fs::read_to_string("/proc/self/statm")
        && let [_, resident, of_files, ..] =
            Vec::from_iter(sizes.split(' ').map_while(|pages| pages.parse::<usize>().ok()))[..]
    {
        return resident.saturating_sub(of_files) * rustix::param::page_size();
    }
    memory_stats::memory_stats().map_or(0, |used| used.physical_mem)
}

/// The processor time of all its threads but the calling one.
#[cfg(any(target_os = "linux", target_os = "macos"))]
pub fn processor_time_of_others() -> Option<Duration> {
    use rustix::time::{ClockId, clock_gettime};

    let [own, all] = [ClockId::ThreadCPUTime, ClockId::ProcessCPUTime]
        .map(|clock| Duration::try_from(clock_gettime(clock)).ok());
    Some(all?.saturating_sub(own?))
}

#[cfg(not(any(target_os = "linux", target_os = "macos")))]
pub fn processor_time_of_others() -> Option<Duration> {
    None
}

/// Whether writing to standard error would wait for its reader.
#[cfg(unix)]
pub fn is_standard_error_full() -> bool {
    use rustix::event::{PollFd, PollFlags, Timespec, poll};

    poll(&mut [PollFd::new(&std::io::stderr(), PollFlags::OUT)], Some(&Timespec::default()))
        == Ok(0)
}

#[cfg(not(unix))]
pub fn is_standard_error_full() -> bool {
    false
}
