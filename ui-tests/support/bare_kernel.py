"""A kernel that is not IPython's, and runs nothing."""

from ipykernel.kernelapp import IPKernelApp
from ipykernel.kernelbase import Kernel


class BareKernel(Kernel):
    implementation = "bare"
    implementation_version = "1"
    banner = ""
    language_info = {"name": "text", "mimetype": "text/plain"}  # noqa: RUF012

    async def do_execute(self, code: str, silent: bool, *_: object, **__: object) -> dict:
        return {"status": "ok", "execution_count": self.execution_count, "user_expressions": {}}


IPKernelApp.launch_instance(kernel_class=BareKernel)
