from pypdf import PdfReader


def page_texts(path):
    return [" ".join(page.extract_text().split()) for page in PdfReader(path).pages]


def squeezed(text):
    """A PDF does not keep the spaces between cells."""
    return "".join(text.split())
