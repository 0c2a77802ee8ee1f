import jupyter_kernel_test


class TestTslang(jupyter_kernel_test.KernelTests):
    kernel_name = "tslang"
    language_name = "typescript"
    file_extension = ".ts"
    code_hello_world = "console.log('hello, world')"
    code_stderr = "console.error('oops')"
    code_generate_error = "throw new Error('oops')"
    code_inspect_sample = "parseInt"
    code_clear_output = "display.clear()"
    code_history_pattern = "6 ? 7*"
    supported_history_operations = ("tail", "range", "search")
    completion_samples = ({"text": "parseI", "matches": {"parseInt"}},)
    complete_code_samples = ("1", "const x: number = 1", "{ a: 1, b: 2 }", "await f()", "")
    incomplete_code_samples = ("function f() {", "[1,", "`a", "/* a", "1 +", "if (a) { // b", "f(")
    invalid_code_samples = ("1 +* 2", "'a", "}", "let a; let a")
    code_execute_result = ({"code": "6 * 7", "result": "42"}, {"code": "[1]", "result": "[ 1 ]"})
    code_display_data = ({"code": "display.html('<b>a</b>')", "mime": "text/html"},)
