fn main() -> std::process::ExitCode {
    spenn::run()
}
